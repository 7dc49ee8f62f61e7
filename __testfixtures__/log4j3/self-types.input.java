package log4j3.self_types;

import org.apache.logging.log4j.plugins.*;

public class Builders
{
	public static class Base<B extends Base<B>>
	{
		@PluginBuilderAttribute
		private int size = 1;

		@SuppressWarnings("unchecked")
		public B asBuilder()
		{
			return (B) this;
		}
	}

	public static class Derived<B extends Derived<B>> extends Base<B>
	{
		@PluginBuilderAttribute
		private String title;
	}

	public static class Bare<B extends Bare<B>>
	{
		@PluginBuilderAttribute
		private String title;
	}

	public static class Generic<T>
	{
		@PluginBuilderAttribute
		private String title;
	}
}
