<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stet</groupId>
    <artifactId>stet-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stet-language</artifactId>
  <description>Highlighting, structure, symbols, completion, spelling and the user's tools</description>

  <properties>
    <stet.fixture>${project.basedir}/../commands/src/fixture/java</stet.fixture>
  </properties>

  <dependencies>
    <dependency>
      <groupId>stet</groupId>
      <artifactId>stet-commands</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For its lexers alone. -->
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
      <version>4.0.1</version>
    </dependency>
    <!-- For its reading of Hunspell dictionaries. -->
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-common</artifactId>
      <version>9.12.3</version>
    </dependency>
  </dependencies>
</project>
