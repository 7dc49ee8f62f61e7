<?xml version="1.0" encoding="UTF-8"?>
<!-- Each case is one appender named "subject", or one logger. Its attributes differ from their defaults. -->
<Cases>
  <Case label="console">
    <Console name="subject" target="SYSTEM_ERR" follow="true" ignoreExceptions="false" bufferSize="64">
      <PatternLayout pattern="%p %highlight{%m}%n" charset="UTF-16BE" header="start%n" footer="end%n"
          alwaysWriteExceptions="false" disableAnsi="true" noConsoleNoAnsi="true">
        <Replace regex="secret" replacement="***"/>
      </PatternLayout>
    </Console>
  </Case>
  <Case label="file">
    <File name="subject" fileName="out/subject.log" append="false" locking="true" bufferedIo="false" bufferSize="64"
        immediateFlush="false" createOnDemand="true" filePermissions="rw-------">
      <PatternLayout>
        <MarkerPatternSelector defaultPattern="%p %m%n" alwaysWriteExceptions="false" disableAnsi="true">
          <PatternMatch key="AUDIT" pattern="audit: %m%n"/>
        </MarkerPatternSelector>
      </PatternLayout>
    </File>
  </Case>
  <Case label="random-access">
    <RandomAccessFile name="subject" fileName="out/subject.log" append="false" bufferSize="64" immediateFlush="false">
      <PatternLayout>
        <LevelPatternSelector defaultPattern="%p %m%n" alwaysWriteExceptions="false">
          <PatternMatch key="WARN" pattern="warning: %m%n"/>
        </LevelPatternSelector>
      </PatternLayout>
    </RandomAccessFile>
  </Case>
  <Case label="html">
    <File name="subject" fileName="out/subject.log">
      <HtmlLayout title="Events" contentType="text/plain" charset="ISO-8859-1" fontSize="LARGE" fontName="serif"
          locationInfo="true" datePattern="HH:mm" timezone="Asia/Tokyo"/>
    </File>
  </Case>
  <Case label="filters">
    <File name="subject" fileName="out/subject.log">
      <PatternLayout pattern="%p%n"/>
      <Filters>
        <LevelMatchFilter level="WARN" onMatch="DENY" onMismatch="NEUTRAL"/>
        <StringMatchFilter text="secret" onMatch="NEUTRAL" onMismatch="ACCEPT"/>
        <BurstFilter level="INFO" rate="1" maxBurst="2" onMatch="ACCEPT"/>
      </Filters>
    </File>
  </Case>
  <Case label="rolling">
    <RollingFile name="subject" fileName="out/subject.log" filePattern="out/old-%i.log" append="false" locking="true"
        createOnDemand="true" filePermissions="rw-------">
      <SizeBasedTriggeringPolicy size="10"/>
      <DefaultRolloverStrategy max="3" min="2" fileIndex="min" stopCustomActionsOnError="false"/>
    </RollingFile>
  </Case>
  <Case label="rolling-random-access">
    <RollingRandomAccessFile name="subject" fileName="out/subject.log" filePattern="out/old-%d{yyyy}.log" append="false">
      <TimeBasedTriggeringPolicy interval="5" modulate="true" maxRandomDelay="7"/>
      <DefaultRolloverStrategy>
        <PosixViewAttribute basePath="out" maxDepth="2" followLinks="true" filePermissions="r--------">
          <IfFileName glob="old-*"/>
        </PosixViewAttribute>
      </DefaultRolloverStrategy>
    </RollingRandomAccessFile>
  </Case>
  <Case label="direct-write">
    <RollingFile name="subject" filePattern="out/part-%i.log">
      <SizeBasedTriggeringPolicy size="10"/>
      <DirectWriteRolloverStrategy maxFiles="9" stopCustomActionsOnError="false"/>
    </RollingFile>
  </Case>
  <Case label="async">
    <Async name="subject" errorRef="sink" blocking="false" shutdownTimeout="60000" bufferSize="8" includeLocation="true"
        ignoreExceptions="false">
      <AppenderRef ref="sink"/>
    </Async>
  </Case>
  <Case label="routing">
    <Routing name="subject">
      <Routes pattern="$${ctx:route}">
        <Route key="b" ref="sink"/>
        <Route>
          <File name="other" fileName="out/other.log"/>
        </Route>
      </Routes>
    </Routing>
  </Case>
  <Case label="syslog">
    <Syslog name="subject" host="127.0.0.1" port="${sys:udp}" protocol="UDP" facility="AUTH" newLine="true"
        newLineEscape="#012" charset="UTF-16BE"/>
  </Case>
  <Case label="rfc5424">
    <Syslog name="subject" host="127.0.0.1" port="${sys:udp}" protocol="UDP" format="RFC5424" id="Audit" mdcId="context"
        enterpriseNumber="18060" facility="AUTH" mdcPrefix="m." eventPrefix="e." newLine="true" newLineEscape="#012"
        appName="shop" messageId="sale" mdcExcludes="route" mdcRequired="user" exceptionPattern="%ex{short}"/>
  </Case>
  <Case label="tcp">
    <Socket name="subject" host="127.0.0.1" port="${sys:tcp}" protocol="TCP" connectTimeoutMillis="60000"
        reconnectDelayMillis="7" immediateFail="false">
      <SocketOptions keepAlive="true" tcpNoDelay="true" soTimeout="60000" sendBufferSize="4096"/>
      <Rfc5424Layout id="Audit" mdcId="context" enterpriseNumber="18060" facility="AUTH" includeNL="true" escapeNL="#012"
          appName="shop" messageId="sale" includes="user" useTLSMessageFormat="false"/>
    </Socket>
  </Case>
  <Case label="syslog-layout">
    <File name="subject" fileName="out/subject.log">
      <SyslogLayout facility="AUTH" newLine="true" newLineEscape="#012" charset="UTF-16BE"/>
    </File>
  </Case>
  <Case label="http">
    <Http name="subject" url="http://127.0.0.1:${sys:http}/" method="PUT" connectTimeoutMillis="60000"
        readTimeoutMillis="60000" verifyHostname="false">
      <Property name="X-Origin" value="test"/>
      <PatternLayout pattern="%p %m"/>
    </Http>
  </Case>
  <Case label="logger">
    <Logger name="demo" level="warn" additivity="false" includeLocation="false">
      <AppenderRef ref="sink"/>
    </Logger>
  </Case>
</Cases>
