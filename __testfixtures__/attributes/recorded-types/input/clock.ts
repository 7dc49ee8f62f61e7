console.log('The clock is loaded.');
export default class Clock {
  now = 0;
}
