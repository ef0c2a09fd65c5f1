<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lapwing</groupId>
    <artifactId>lapwing-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>notation</artifactId>
  <description>Reads settings files and durations, and prints durations and rounded numbers</description>

  <dependencies>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>instances</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
