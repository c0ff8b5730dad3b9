export default { template: '<p>First note</p>' };
