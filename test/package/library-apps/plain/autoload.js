import 'acme-ui/autoload';
import 'acme-ui/cloak.css';
