<configuration>
  <logger name="shop.Logged" level="debug"/>
</configuration>
