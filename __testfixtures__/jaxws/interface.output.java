// case: {}
package jaxws.contract;

import jakarta.annotation.Resource;
import jakarta.jws.WebService;

@WebService(endpointInterface = "jaxws.contract.Greeter")
public class Case implements Greeter {
    private String region;

    @Override
    public String greet() {
        return "hello";
    }

    @Resource
    public void setRegion(String region) {
        this.region = region;
    }
}

@WebService
interface Greeter {
    String greet();
}
