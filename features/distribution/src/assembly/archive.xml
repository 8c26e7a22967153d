<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>

  <!-- Modes are fixed, so that the builder's umask leaves no trace. -->
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../launcher/target/runtime</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <excludes>
        <exclude>bin/cutsurf</exclude>
        <!-- It fits only the Java runtime and the folder in which it was recorded. -->
        <exclude>lib/cutsurf.jsa</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/src/main/archive</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../..</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
        <exclude>examples/**/*.sh</exclude>
        <!-- The keys that trying the cluster example may have left in the checkout. -->
        <exclude>**/*.p12</exclude>
        <exclude>**/*.password</exclude>
        <exclude>**/*.pem</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../..</directory>
      <outputDirectory/>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>examples/**/*.sh</include>
      </includes>
    </fileSet>
  </fileSets>

  <files>
    <file>
      <source>${project.basedir}/../launcher/target/runtime/bin/cutsurf</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <outputDirectory>bundles/library</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>org.cutsurf:cutsurf-ojalgo-plugin</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
