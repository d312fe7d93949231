// Generated from headroom-core by `cargo xtask generate`.
export const enum Life { Create = 100, Destroy = 101, Count = 102 }
export const enum BarOp { TryScroll, Sample, StageDistances, StageLimits, SetOptions, StageBox, Layout, Arrive, SetInset, Pin, Unpin, Pointer, Settle, State, Direction, AtTop, AtEnd, Flowing, Slides, Shift, Cover, VisibleHeight, Progress, Collapse, QuietUntil }
export const enum MenuOp { Begin, Layout, Drifted, ClearStops, PushStop, Nearest }
export const enum ReadingOp { Set, Start, End, Progress, CentredOn }
export const enum SectionsOp { Reset, Push, Update, QuietUntil, Active, FirstVisible, EndVisible, Choose, Land, At, Landing, Page, SetEasing, Ease }
export const enum StickyOp { Scroll, StageBox, Layout, SetOffsets, State, IsOffset, Distance, Top, BoundaryAbove }
export const enum ThresholdOp { Update }
