<project>
  <!-- <maven.compiler.parameters>true</maven.compiler.parameters> -->
  <artifactId>plugins</artifactId>
</project>
