package shop;

import java.time.Clock;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
public class Listed implements Runnable {
    private Clock listed;

    @Autowired
    protected void setListed(Clock listed) {
        this.listed = listed;
    }

    public void run() {}
}
