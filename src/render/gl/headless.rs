//! An OpenGL context with no window to show: from an EGL device on Linux, and behind a hidden window elsewhere.

use super::ADVICE;
use glutin::config::{Config, ConfigTemplateBuilder};
use glutin::context::{ContextApi, ContextAttributesBuilder, NotCurrentContext, Version};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use std::any::Any;
use std::error::Error;
use std::sync::Arc;

/// The context is current on the thread that made it, for as long as this lives.
pub struct Headless {
    pub gl: Arc<glow::Context>,
    _context: Box<dyn Any>,
}

impl Headless {
    pub fn new() -> Result<Self, String> {
        Self::open().map_err(|error| format!("OpenGL 3.3 is not available: {error}. {}", ADVICE))
    }

    #[cfg(target_os = "linux")]
    fn open() -> Result<Self, Box<dyn Error>> {
        use glutin::api::egl::{device::Device, display::Display};
        let on = |device: Device| -> Result<Self, Box<dyn Error>> {
            let display = glutin::display::Display::Egl(unsafe { Display::with_device(&device, None) }?);
            let template =
                ConfigTemplateBuilder::new().with_surface_type(glutin::config::ConfigSurfaceTypes::empty()).build();
            let config =
                unsafe { display.find_configs(template) }?.next().ok_or("the driver offers no configuration")?;
            let NotCurrentContext::Egl(context) = context(&config)? else {
                return Err("the context is not EGL's".into());
            };
            let context = context.make_current_surfaceless()?;
            Ok(Self { gl: functions(&config), _context: Box::new(context) })
        };
        let mut found = Err("there is no EGL device".into());
        for device in Device::query_devices()? {
            found = found.or_else(|_| on(device));
        }
        found
    }

    #[cfg(not(target_os = "linux"))]
    fn open() -> Result<Self, Box<dyn Error>> {
        Self::behind_hidden_window()
    }

    /// Compiled everywhere, so that it is checked on Linux too.
    #[cfg_attr(target_os = "linux", expect(dead_code))]
    fn behind_hidden_window() -> Result<Self, Box<dyn Error>> {
        use glutin_winit::{DisplayBuilder, GlWindow};
        let events = winit::event_loop::EventLoop::new()?;
        let hidden = DisplayBuilder::new()
            .with_window_attributes(Some(winit::window::Window::default_attributes().with_visible(false)));
        let first = |mut configs: Box<dyn Iterator<Item = Config> + '_>| {
            configs.next().expect("glutin reports an empty list as an error")
        };
        let (window, config) = hidden.build(&events, ConfigTemplateBuilder::new(), first)?;
        let window = window.ok_or("no window could be made")?;
        let surface = unsafe {
            config.display().create_window_surface(&config, &window.build_surface_attributes(Default::default())?)
        }?;
        let context = context(&config)?.make_current(&surface)?;
        Ok(Self { gl: functions(&config), _context: Box::new((context, surface, window, events)) })
    }
}

fn context(config: &Config) -> glutin::error::Result<NotCurrentContext> {
    let attributes =
        ContextAttributesBuilder::new().with_context_api(ContextApi::OpenGl(Some(Version::new(3, 3)))).build(None);
    unsafe { config.display().create_context(config, &attributes) }
}

fn functions(config: &Config) -> Arc<glow::Context> {
    Arc::new(unsafe { glow::Context::from_loader_function_cstr(|name| config.display().get_proc_address(name)) })
}
