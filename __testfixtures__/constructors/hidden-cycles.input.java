// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["partner constructor-called", "hen constructor-cycle", "handlers constructor-cycle", "router constructor-cycle", "orders constructor-cycle", "shop constructor-called", "manager constructor-cycle"]}
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.repository.Repository;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.stereotype.Component;

class Base<T> {
    @Autowired T partner;
}

@Component
class Hen extends Base<Egg> {}

@Component
class Egg {
    @Autowired Hen hen;
}

interface Handler {}

@Component
class Router {
    @Autowired List<? extends Handler> handlers;
}

@Component
class Redirect implements Handler {
    @Autowired Router router;
}

interface Search {}

interface Orders extends Repository<Object, Long>, Search {}

class SearchImpl implements Search {
    @Autowired Shop shop;
}

@Component
class Shop {
    @Autowired Orders orders;
}

@Component
class Users implements UserDetailsService {
    @Autowired AuthenticationManager manager;
}
