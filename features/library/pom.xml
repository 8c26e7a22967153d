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

  <artifactId>cutsurf</artifactId>
  <name>cutsurf library</name>
  <description>All that a Java program needs to model, read, solve, verify and report.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-modeling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-formats</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-network</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-orchestrator</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-newton</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-impl-llp</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-verifier</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-report</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- This jar is no bundle, but it comes with its sources and Javadoc as they do. -->
      <id>documented-library</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
