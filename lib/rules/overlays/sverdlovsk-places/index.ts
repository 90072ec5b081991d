import { freightPlaces } from "./freight";
import { passengerPlaces } from "./passenger";
import type { Place } from "./place";

/**
 * Where the Sverdlovsk Railway has brakes checked on the move. The tables stand apart from the overlay's other norms,
 * which every lesson sends to the browser.
 */
export const sverdlovskPlaces: Place[] = [...passengerPlaces, ...freightPlaces];
