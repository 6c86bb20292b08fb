<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stet</groupId>
    <artifactId>stet-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stet-macro</artifactId>
  <description>Recording, and the macro languages of Boxer and MicroEMACS</description>

  <properties>
    <stet.fixture>${project.basedir}/../commands/src/fixture/java</stet.fixture>
  </properties>

  <dependencies>
    <dependency>
      <groupId>stet</groupId>
      <artifactId>stet-language</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
