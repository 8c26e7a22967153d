<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: whoever imports this would get the versions of our test libraries too. -->
  <groupId>org.cutsurf</groupId>
  <artifactId>cutsurf-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>cutsurf bill of materials</name>
  <description>The versions of cutsurf's jars, for other projects to import.</description>
  <inceptionYear>2026</inceptionYear>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-api</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-impl-dpg</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-impl-llp</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-sparse</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-modeling</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-network</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-orchestrator</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-newton</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-cutting-plane</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-jgroups</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-formats</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-verifier</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-ojalgo</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-ojalgo-plugin</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-report</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-commands</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.cutsurf</groupId><artifactId>cutsurf-conformance</artifactId><version>${project.version}</version></dependency>
    </dependencies>
  </dependencyManagement>

  <!-- So that goals which are called for the whole build, such as spotless:apply, are known here too. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.4.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
