// What a bundler does for a plugin that is published as CommonJS and asks for nothing but Knockout.
window.require = () => window.ko;
