<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stet</groupId>
    <artifactId>stet-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stet-core</artifactId>
  <description>Documents, views, the mechanisms of commands, settings and keys, and the loop</description>

  <dependencies>
    <dependency>
      <groupId>stet</groupId>
      <artifactId>stet-text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.wasabithumb</groupId>
      <artifactId>jtoml-all</artifactId>
      <version>1.8.2</version>
    </dependency>
  <dependency>
      <groupId>org.ec4j.core</groupId>
      <artifactId>ec4j-core</artifactId>
      <version>1.2.0</version>
    </dependency>
  </dependencies>
</project>
