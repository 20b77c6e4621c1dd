/** A marker with no state: the systems leave its host out. */
export default class Frozen {}
