<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lapwing</groupId>
    <artifactId>lapwing-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>solver-bfs-potentials</artifactId>
  <description>The graph form of the Hungarian method, quartic and cubic</description>

  <dependencies>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>solver-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
