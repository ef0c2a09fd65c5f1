<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lapwing</groupId>
    <artifactId>lapwing-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>solver-api</artifactId>
  <description>Problems, solutions and the Solver SPI</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>
</project>
