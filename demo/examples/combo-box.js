import 'knockon/elements/combo-box';

const zones = Intl.supportedValuesOf('timeZone');

document.querySelector('#zone').source = async (query) => {
  // Stands in for a request to a server.
  await new Promise((resolve) => setTimeout(resolve, 400));
  return zones.filter((zone) => zone.toLowerCase().includes(query.toLowerCase()));
};
