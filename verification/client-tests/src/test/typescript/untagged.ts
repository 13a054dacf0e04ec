import { print } from "./expect";
import { Place } from "./model";

const places: Place[] = [Place.Room({ no: 4 }), Place.Desk({ no: 4, seat: 2 })];
for (const place of places) {
  print(Place.isRoom(place) ? `room ${place.no}` : `seat ${place.seat}`);
}
