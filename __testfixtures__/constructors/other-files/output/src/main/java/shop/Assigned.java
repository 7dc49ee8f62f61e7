package shop;

import java.time.Clock;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
public class Assigned {
    Clock assigned;

    @Autowired
    protected void setAssigned(Clock assigned) {
        this.assigned = assigned;
    }
}
