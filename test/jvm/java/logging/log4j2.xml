<?xml version="1.0" encoding="UTF-8"?>
<Configuration status="warn">
  <Appenders>
    <Console name="console">
      <PatternLayout charset="UTF-8">
        <MarkerPatternSelector defaultPattern="%p %m%n">
          <PatternMatch key="AUDIT" pattern="audit: %m%n"/>
        </MarkerPatternSelector>
        <Replace regex="secret" replacement="***"/>
      </PatternLayout>
    </Console>
    <File name="file" fileName="appended.log" bufferSize="not a number">
      <PatternLayout pattern="%p %c %m%n" header="start%n" footer="end%n"/>
      <LevelMatchFilter level="WARN" onMatch="DENY" onMismatch="NEUTRAL"/>
    </File>
    <RandomAccessFile name="random" fileName="replaced.log" append="false">
      <PatternLayout pattern="%m%n" alwaysWriteExceptions="false"/>
      <StringMatchFilter text="plain" onMatch="ACCEPT"/>
    </RandomAccessFile>
    <RollingFile name="rolling" fileName="rolling.log" filePattern="rolling-%i.log">
      <PatternLayout pattern="%m%n"/>
      <SizeBasedTriggeringPolicy size="10"/>
      <DefaultRolloverStrategy max="3"/>
    </RollingFile>
    <Routing name="routing">
      <Routes pattern="$${ctx:route}">
        <Route>
          <File name="routed" fileName="route-${ctx:route}.log"/>
        </Route>
      </Routes>
    </Routing>
    <Async name="async">
      <AppenderRef ref="file"/>
    </Async>
  </Appenders>
  <Loggers>
    <Root level="info">
      <AppenderRef ref="console"/>
      <AppenderRef ref="async"/>
      <AppenderRef ref="random"/>
      <AppenderRef ref="rolling"/>
      <AppenderRef ref="routing"/>
    </Root>
  </Loggers>
</Configuration>
