<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
    <bean class="kept.Main$DefinedInXml">
        <property name="label" value="xml"/>
        <property name="depot">
            <bean class="kept.Main$Store"><property name="name" value="inner"/></bean>
        </property>
    </bean>
</beans>
