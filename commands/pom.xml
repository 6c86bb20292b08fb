<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stet</groupId>
    <artifactId>stet-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stet-commands</artifactId>
  <description>The everyday commands, a package for each subject</description>

  <dependencies>
    <dependency>
      <groupId>stet</groupId>
      <artifactId>stet-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  <dependency>
      <groupId>org.ec4j.core</groupId>
      <artifactId>ec4j-core</artifactId>
      <version>1.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The manual, for the Help menu. -->
      <resource>
        <directory>../docs</directory>
        <includes>
          <include>*.md</include>
        </includes>
        <targetPath>stet/commands/help/pages</targetPath>
      </resource>
    </resources>
  </build>
</project>
