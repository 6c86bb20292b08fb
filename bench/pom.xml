<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stet</groupId>
    <artifactId>stet-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stet-bench</artifactId>
  <description>Benchmarks beside other programs</description>
</project>
