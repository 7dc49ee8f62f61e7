const names = [];
const PluginAttribute = (name) => (target, key, index) => {
  names.push(name ?? (typeof index === 'number' ? key.slice(3).toLowerCase() : key));
};

class Builder {
  @PluginAttribute() host;
  _port;

  @PluginAttribute('_port')
  set port(port) {
    this._port = port;
  }

  setHost(host) {
    this.host = host;
    return this;
  }
}

console.log(names);
