export interface Booking {
  /**
   * As printed on the ticket.
   * @pattern ^[A-Z]{2}\d{4}$
   */
  reference: string;
  /** @integer @minimum 1 @maximum 12 */
  guests: number;
  /** @maxLength 40 */
  note?: string | null;
  /** @minLength 1 */
  rooms: string[];
}
