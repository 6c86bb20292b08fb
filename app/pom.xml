<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stet</groupId>
    <artifactId>stet-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stet-app</artifactId>
  <description>The stet program: arguments, batch mode and wiring</description>

  <dependencies>
    <dependency>
      <groupId>stet</groupId>
      <artifactId>stet-window</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>stet</groupId>
      <artifactId>stet-terminal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- Leaves stet.jar and its lib folder in dist, for the launcher. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>stet.app.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
          </archive>
          <outputDirectory>${project.build.directory}/dist</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.jetbrains,org.jspecify</excludeGroupIds>
              <overWriteReleases>true</overWriteReleases>
              <outputDirectory>${project.build.directory}/dist/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <finalName>stet</finalName>
  </build>
</project>
