// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["partner constructor-called", "hen constructor-cycle", "handlers constructor-cycle", "router constructor-cycle", "orders constructor-cycle", "shop constructor-called", "manager constructor-cycle"]}
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.repository.Repository;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.stereotype.Component;

class Base<T> {
    T partner;

    @Autowired
    protected void setPartner(T partner) {
        this.partner = partner;
    }
}

@Component
class Hen extends Base<Egg> {}

@Component
class Egg {
    Hen hen;

    @Autowired
    protected void setHen(Hen hen) {
        this.hen = hen;
    }
}

interface Handler {}

@Component
class Router {
    List<? extends Handler> handlers;

    @Autowired
    protected void setHandlers(List<? extends Handler> handlers) {
        this.handlers = handlers;
    }
}

@Component
class Redirect implements Handler {
    Router router;

    @Autowired
    protected void setRouter(Router router) {
        this.router = router;
    }
}

interface Search {}

interface Orders extends Repository<Object, Long>, Search {}

class SearchImpl implements Search {
    Shop shop;

    @Autowired
    protected void setShop(Shop shop) {
        this.shop = shop;
    }
}

@Component
class Shop {
    Orders orders;

    @Autowired
    protected void setOrders(Orders orders) {
        this.orders = orders;
    }
}

@Component
class Users implements UserDetailsService {
    AuthenticationManager manager;

    @Autowired
    protected void setManager(AuthenticationManager manager) {
        this.manager = manager;
    }
}
