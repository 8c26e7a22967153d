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

  <artifactId>cutsurf-newton</artifactId>
  <name>cutsurf newton</name>
  <description>The certified inner solver and the gap detector.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-sparse</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-network</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-orchestrator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-impl-llp</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
