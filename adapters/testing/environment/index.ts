import { installCustomElements } from './custom-elements.js';
import { installDataTransfer } from './data-transfer.js';
import { installEvents } from './events.js';
import { installFocus } from './focus.js';
import { installFormData } from './forms/form-data.js';
import { installForms } from './forms/form.js';
import { installInternals } from './forms/internals.js';
import { installLabels } from './forms/labels.js';
import { installNativeFields } from './forms/native-fields.js';
import { installOwnership } from './forms/ownership.js';
import { installValidation } from './forms/validation.js';
import { installLayout } from './layout.js';
import { installMembers } from './members.js';
import { beginInstallation } from './patch.js';
import { installSelectors } from './selectors.js';
import { isSimulated } from './simulated.js';
import { installSlots } from './slots.js';
import { installStyles } from './styles.js';
import { installTopLayer } from './top-layer.js';

/** Lit tells each test file that its development build is not for production, unless it thinks that it has done so. */
function silenceLitNotice(): void {
  const lit = globalThis as { litIssuedWarnings?: Set<string> };
  lit.litIssuedWarnings ??= new Set();
  lit.litIssuedWarnings.add('dev-mode');
}

/** Gives jsdom or happy-dom what the elements need of a browser. Anywhere else, it does nothing. */
export function completeEnvironment(): void {
  if (!isSimulated() || !beginInstallation()) return;
  silenceLitNotice();
  installMembers();
  installCustomElements();
  installStyles();
  installDataTransfer();
  installSlots();
  installEvents();
  installSelectors();
  installLayout();
  installFocus();
  installTopLayer();
  installInternals();
  installOwnership();
  installNativeFields();
  installLabels();
  installValidation();
  installForms();
  installFormData();
}
