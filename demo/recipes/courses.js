import { components, observable, pureComputed } from 'knockon';
import 'knockon/elements/list-group';
import 'knockon/elements/loading-button';

// A row reads its label, badge and type, and is drawn again when one changes.
function course(label, freeSeats) {
  const seats = observable(freeSeats);
  return {
    label,
    seats,
    badge: pureComputed(() => (seats() ? `${seats()} left` : 'Full')),
    type: pureComputed(() => (seats() > 2 ? 'success' : seats() ? 'warning' : 'danger')),
  };
}

components.register('course-list', {
  viewModel: class {
    courses = [course('Pottery', 3), course('Bookbinding', 1), course('Sourdough', 0)];
    chosen = observable(this.courses[0]);
    listHasFocus = observable(false);

    book() {
      const { seats } = this.chosen();
      // The last seat disables the button, which cannot keep the focus.
      if (seats() === 1) this.listHasFocus(true);
      seats(seats() - 1);
    }
  },
  template: `
    <list-group label="Courses" selection="single" data-bind="hasFocus: listHasFocus"
      params="items: courses, value: chosen"></list-group>
    <loading-button data-bind="click: book, enable: chosen().seats">
      Book a seat
    </loading-button>`,
});
