<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lapwing</groupId>
    <artifactId>lapwing-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>plugin-host</artifactId>
  <description>Loads outside solvers, and runs untrusted ones in a JVM of their own</description>

  <dependencies>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>assignment</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>instances</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>notation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>solver-hungarian-n4</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>solver-bfs-potentials</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>solver-jv-n3</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
