import { print, same, throws, typed } from "./expect";
import {
  Alert, Boxed, Control, type Bye, type Everything, Fault, Job, Outcome, Part, Pet, Segment, Signal, Step,
} from "./model";

const everything: Everything = {
  jobs: [Job.Print({ pages: 1 }), Job.Scan({ dpi: 72 }), Job.OtherJob({ type: "fold", angle: 9 })],
  steps: [Step.Move({ x: 1, y: 2 }), Step.Say("hi"), Step.Rest(), Step.Gait("RUN")],
  controls: [Control.Stop(), Control.Seek({ to: 5 })],
  segments: [Segment.Line(4, 7), Segment.Line(4, 7, "a"), Segment.Close()],
  signals: [Signal.Hello(), Signal.Bye(), Signal.OtherSignal({ code: 9 })],
  outcomes: [Outcome.Done({ n: 1 }), Outcome.Failed({ why: "x" })],
  alerts: [Alert.Ping(), Fault.Heat({ c: 90 }), Fault.Jam()],
  parts: [Part.Bolt({ mm: 4 }), Part.Felt({ colour: "red" })],
  boxes: [Boxed.Crate({ kg: 3 })],
  pets: [Pet.Cat({ lives: 9 }), Pet.Dog({ name: "Rex" })],
};
print(everything);

same(everything.jobs.map(Job.variantOf), ["Print", "Scan", "OtherJob"]);
same(everything.steps.map(Step.variantOf), ["Move", "Say", "Rest", "Gait"]);
same(everything.controls.map(Control.variantOf), ["Stop", "Seek"]);
same(everything.segments.map(Segment.variantOf), ["Line", "Line", "Close"]);
same(everything.signals.map(Signal.variantOf), ["Hello", "Bye", "OtherSignal"]);
same(everything.outcomes.map(Outcome.variantOf), ["Done", "Failed"]);
same(everything.alerts.map(Alert.variantOf), ["Ping", "Fault", "Fault"]);
same(everything.alerts.filter(Alert.isFault).map(Fault.variantOf), ["Heat", "Jam"]);
same(everything.boxes.map(Boxed.variantOf), ["Crate"]);
same(everything.pets.map(Pet.variantOf), ["Cat", "Dog"]);

// Aliases, a missing tag and unknown tags.
same(Job.variantOf({ type: "digitise", dpi: 1 }), "Scan");
same(Job.variantOf({ pages: 1 }), "Print");
same(Control.variantOf({ go: { to: 1 } }), "Seek");
same(Control.isOtherControl(Control.OtherControl("eject")), true);
same(Control.isOtherControl(Control.OtherControl({ skip: { by: 1 } })), true);
same(Step.isOtherStep(Step.OtherStep({ t: "Jump", c: [1] })), true);
same(Segment.isOtherSegment(Segment.OtherSegment(["Q", 1, 2])), true);
throws(() => Job.OtherJob({ type: "digitise" }), "The unknown variant cannot have a known tag.");

// An unknown variant spoils no narrowing, and takes no known tag with a bad body.
function size(job: Job): number {
  switch (job.type) {
    case undefined:
    case "print":
      return job.pages;
    case "scan":
    case "digitise":
      return job.dpi;
    default:
      return job.type.length;
  }
}
same(everything.jobs.map(size), [1, 72, 4]);
same(everything.steps.map((step) => (step.t === "Say" ? step.c.length : 0)), [0, 2, 0, 0]);
same(everything.segments.map((part) => (part[0] === "L" ? part[1] + part[2] : 0)), [11, 11, 0]);
same(everything.signals.map((signal) => signal.code === 2 && typed<Bye>(signal).code), [false, 2, false]);
same(everything.controls.map((c) => typeof c === "object" && "seek" in c && c.seek?.to), [false, 5]);
// @ts-expect-error: a scan needs its dpi
typed<Job>({ type: "scan" });
// @ts-expect-error: the unknown variant needs a case too
Job.match(Job.Scan({ dpi: 1 }), { Print: () => 1, Scan: () => 2 });

// Tags keep their kind.
typed<2>(Signal.Bye().code);
// @ts-expect-error: not the number
typed<Signal>({ code: "2" });
same(everything.outcomes.map((outcome) => (outcome.ok ? outcome.n : outcome.why)), [1, "x"]);
// @ts-expect-error: y is missing
typed<Segment>(["L", 4]);

// A group adds no case of its own.
function describe(part: Part): string {
  switch (part.type) {
    case "Bolt":
      return `${part.mm} mm`;
    case "Felt":
      return part.colour;
    default:
      return typed<never>(part);
  }
}
same(everything.parts.map(describe), ["4 mm", "red"]);
