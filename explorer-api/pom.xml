<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.proxima</groupId>
    <artifactId>proxima-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>proxima-explorer-api</artifactId>
  <description>Indexers, queries and the feed.</description>

  <dependencies>
    <dependency>
      <groupId>io.proxima</groupId>
      <artifactId>proxima-node</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>
</project>
