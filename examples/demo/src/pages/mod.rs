mod guide;
mod home;
mod phone;
mod playground;
mod showcase;
mod story;

pub use guide::Guide;
pub use home::Home;
pub use phone::{Me, Notes, Phone, Starred};
pub use playground::Playground;
pub use showcase::Showcase;
pub use story::Story;
