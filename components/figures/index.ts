import type { ComponentType } from "react";
import type { FigureId } from "@/lib/course/illustrations";
import { ApplicationWave } from "./application-wave";
import { CarScheme } from "./car-scheme";
import { ChargingPressure } from "./charging-pressure";
import { CutOutWagons } from "./cut-out-wagons";
import { DriverValve } from "./driver-valve";
import { ElectricBraking } from "./electric-braking";
import { FreightDistributor } from "./freight-distributor";
import { HandSignals } from "./hand-signals";
import { PassengerDistributor } from "./passenger-distributor";
import { Rigging } from "./rigging";
import { SkidOnSlope } from "./skid-on-slope";
import { SpeedForce } from "./speed-force";
import { WheelFlat } from "./wheel-flat";
import { WhistleSignals } from "./whistle-signals";

export const drawings: Record<Exclude<FigureId, "certificate-form">, ComponentType> = {
  "car-scheme": CarScheme,
  rigging: Rigging,
  "passenger-distributor": PassengerDistributor,
  "freight-distributor": FreightDistributor,
  "driver-valve": DriverValve,
  "hand-signals": HandSignals,
  "whistle-signals": WhistleSignals,
  "application-wave": ApplicationWave,
  "speed-force": SpeedForce,
  "cut-out-wagons": CutOutWagons,
  "wheel-flat": WheelFlat,
  "skid-on-slope": SkidOnSlope,
  "charging-pressure": ChargingPressure,
  "electric-braking": ElectricBraking,
};
