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

  <artifactId>cutsurf-conformance</artifactId>
  <name>cutsurf conformance</name>
  <description>Test suites that every strategy must pass.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-modeling</artifactId>
    </dependency>
    <!-- The suites are this jar's main code, so users get what runs them. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>compile</scope>
    </dependency>
    <!-- The solver in which a strategy is tried. -->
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
      <artifactId>cutsurf-network</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-impl-llp</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-impl-dpg</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-cutting-plane</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cutsurf</groupId>
      <artifactId>cutsurf-jgroups</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- As for a bundle, which this is not. -->
      <id>documented</id>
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
