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

  <artifactId>cutsurf-ojalgo</artifactId>
  <name>cutsurf ojalgo</name>
  <description>ojAlgo, wrapped as a bundle.</description>

  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <dependencies>
    <dependency>
      <!-- Optional, because bnd copies its classes into this bundle: users must not get them twice. -->
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
