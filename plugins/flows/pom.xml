<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lapwing</groupId>
    <artifactId>lapwing-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>peer-flows</artifactId>
  <description>Tests and times problems with capacities beside the minimum-cost flows of OR-Tools and LEMON</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>instances</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>verify</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>peer-ortools</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
