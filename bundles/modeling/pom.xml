<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cutsurf</groupId>
    <artifactId>cutsurf-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cutsurf-modeling</artifactId>
  <name>cutsurf modeling</name>
  <description>Expressions, derivatives, enclosures, convexity and uncertainty sets.</description>

  <properties>
    <!-- The Javadoc covers what the bundle exports. -->
    <excludePackageNames>*.analysis:*.enclosure:*.function:*.graph:*.region:*.syntax</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-sparse</artifactId>
    </dependency>
  </dependencies>
</project>
