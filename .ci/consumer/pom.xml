<?xml version="1.0" encoding="UTF-8"?>
<!-- A stranger's project. The script beside it supplies the sources and the three properties. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>deployed</id>
      <url>${library.repository}</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>io.github.orienteering4j</groupId>
      <artifactId>${library.artifact}</artifactId>
      <version>${library.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>lean</id>
      <dependencies>
        <dependency>
          <groupId>io.github.orienteering4j</groupId>
          <artifactId>${library.artifact}</artifactId>
          <version>${library.version}</version>
          <exclusions>
            <exclusion>
              <groupId>org.xerial</groupId>
              <artifactId>sqlite-jdbc</artifactId>
            </exclusion>
            <exclusion>
              <groupId>org.apache.sis.non-free</groupId>
              <artifactId>sis-embedded-data</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputFile>target/dependencies.txt</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
