<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lapwing</groupId>
    <artifactId>lapwing-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>assignment</artifactId>
  <description>Solves any assignment problem with any solver, and proves the answer</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>solver-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>kernels</artifactId>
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
    <dependency>
      <!-- The default solver, so that this one dependency is enough. No code here names it. -->
      <groupId>dev.lapwing</groupId>
      <artifactId>solver-shortlist</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
