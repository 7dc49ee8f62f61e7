const names = [];
const PluginAttribute = (name) => (target, key, index) => {
  names.push(name ?? (typeof index === 'number' ? key.slice(3).toLowerCase() : key));
};

class Builder {
  @PluginAttribute() host;

  setHost(host) {
    this.host = host;
    return this;
  }
}

console.log(names);
