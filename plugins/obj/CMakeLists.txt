mortise_format_plugin(obj)
