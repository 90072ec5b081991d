export { amountOf, chargingPressure, PRESSURES } from "./charging";
export { locomotiveLoadMode, locomotiveProfile } from "./locomotive";
export { graduatedMode, lengthMode } from "./passenger";
export { wagonsIn, type Train, type TrainOf, type WagonGroup } from "./train";
export { loadPerAxle, wagonLoadMode, wagonProfile } from "./wagons";
