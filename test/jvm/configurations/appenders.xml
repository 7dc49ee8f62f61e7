<?xml version="1.0" encoding="UTF-8"?>
<Configuration status="warn">
  <Properties>
    <Property name="pattern">%d %p %m%n</Property>
    <Property name="size" value="4096"/>
  </Properties>
  <Appenders>
    <Console name="console" target="SYSTEM_ERR" follow="TRUE">
      <ThresholdFilter level="warn" onMatch="accept" onMismatch="${sys:mismatch:-DENY}"/>
      <PatternLayout pattern="${pattern}"/>
    </Console>
    <File name="file" fileName="file.log" append="false" bufferSize="${size}">
      <PatternLayout>
        <Pattern>%m%n</Pattern>
      </PatternLayout>
      <MarkerFilter marker="AUDIT"/>
    </File>
    <RollingFile name="rolling" fileName="rolling.log" filePattern="rolling-%d{yyyy-MM-dd}-%i.log.gz">
      <DefaultRolloverStrategy max="5">
        <Delete basePath="old" maxDepth="2">
          <IfLastModified age="P30D"/>
        </Delete>
      </DefaultRolloverStrategy>
      <Policies>
        <TimeBasedTriggeringPolicy interval="1"/>
        <SizeBasedTriggeringPolicy size="10 MB"/>
      </Policies>
      <PatternLayout pattern="${pattern}"/>
    </RollingFile>
    <Async name="async" bufferSize="128" error-ref="console">
      <AppenderRef ref="file"/>
      <appender-ref ref="rolling" level="error"/>
    </Async>
    <Failover name="failover" primary="file" retryIntervalSeconds="5">
      <Failovers>
        <AppenderRef ref="console"/>
      </Failovers>
    </Failover>
    <Routing name="routing">
      <IdlePurgePolicy timeToLive="15" timeUnit="minutes"/>
      <Routes pattern="$${ctx:route}">
        <Route key="audit" ref="file"/>
        <Route>
          <File name="routed" fileName="route-${ctx:route}.log"/>
        </Route>
      </Routes>
    </Routing>
    <Rewrite name="rewrite">
      <MapRewritePolicy mode="Add">
        <KeyValuePair key="origin" value="test"/>
      </MapRewritePolicy>
      <AppenderRef ref="file"/>
    </Rewrite>
    <Socket name="socket" host="127.0.0.1" port="${sys:port}" protocol="UDP" reconnectionDelay="100">
      <PatternLayout/>
      <SocketOptions keepAlive="true"/>
    </Socket>
    <Syslog name="syslog" host="127.0.0.1" port="${sys:port}" protocol="udp" facility="LOCAL1" newLine="true"/>
    <SystemPropertyArbiter propertyName="absent">
      <Console name="conditional"/>
    </SystemPropertyArbiter>
  </Appenders>
  <Loggers>
    <Logger name="example" level="debug" additivity="false">
      <AppenderRef ref="async"/>
    </Logger>
    <Root level="info">
      <AppenderRef ref="console"/>
    </Root>
  </Loggers>
</Configuration>
