<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lapwing</groupId>
    <artifactId>lapwing-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>kernels</artifactId>
  <description>The inner loops and the parts that solvers share</description>

  <properties>
    <!-- The release option hides the JDK internals that the incubator module's signatures name. -->
    <maven.compiler.release />
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <!-- javac always warns of an incubator module, so here .ci/run looks for other warnings itself. -->
    <lint.warnings>-Xlint:-module</lint.warnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lapwing</groupId>
      <artifactId>solver-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <arg>--add-modules=jdk.incubator.vector</arg>
            <arg>--add-reads=dev.lapwing.kernels=jdk.incubator.vector</arg>
            <arg>-Xlint:-module,-options</arg>
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
